using System.Text;

namespace StepModules.Operations;

/// <summary>A stream that keeps only the comments of the file that is written to it, for a report.</summary>
internal sealed class CommentFinder : MemoryStream
{
    private readonly List<string> _comments = [];
    private List<byte>? _open;
    private bool _isInString;
    private byte _previous;

    public static List<string> Of(StepDocument document)
    {
        using var finder = new CommentFinder();
        document.Save(finder);
        return finder._comments;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        // The zeros are those of UTF-16 and UTF-32.
        for (var i = offset; i < offset + count; i++)
        {
            if (buffer[i] != 0)
                _previous = Read(buffer[i]);
        }
    }

    private byte Read(byte next)
    {
        if (_open is not null && _previous == '*' && next == '/')
        {
            _comments.Add(Encoding.UTF8.GetString([.. _open], 0, _open.Count - 1).Trim());
            _open = null;
            return 0;
        }

        if (_open is null && !_isInString && _previous == '/' && next == '*')
        {
            _open = [];
            return 0;
        }

        _open?.Add(next);
        _isInString ^= _open is null && next == '\'';
        return next;
    }
}
