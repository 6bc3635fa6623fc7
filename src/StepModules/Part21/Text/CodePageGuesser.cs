using System.Text;

namespace StepModules.Part21;

/// <summary>
/// Tells a file's code page from all its words that are not UTF-8: the language in which they cost least wins.
/// </summary>
internal static unsafe class CodePageGuesser
{
    private const int MostWords = 2000;
    private const int LongestWord = 200;
    private const double RarityOfNoise = 6;

    // Digits, blanks and most punctuation lie below this, and the second byte of a character never does.
    private const byte FirstWordByte = 0x40;

    private static readonly Lazy<Language[]> Languages = new(Language.ReadAll);

    /// <summary>The name and the encoding of the guess. The encoding is null for windows-1252.</summary>
    public static (string Name, Encoding? Encoding) Guess(byte* start, byte* end)
    {
        var words = DistinctWords(start, end);
        var (best, least) = ((Language?)null, RarityOfNoise + words.Sum(Language.CostAsNoise));
        foreach (var language in Languages.Value)
        {
            if (language.Rarity + words.Sum(language.Cost) is var cost && cost < least)
                (best, least) = (language, cost);
        }

        return best is null or { CodePage: 1252 }
            ? ("windows-1252", null)
            : (best.CodePageName, CodePages.Find(best.CodePage, new Windows1252Fallback()));
    }

    // A name that stands on every face is no more evidence than one that stands once.
    private static List<byte[]> DistinctWords(byte* start, byte* end)
    {
        var (words, seen, word) = (new List<byte[]>(), new HashSet<long>(), new ByteBuffer());
        for (var at = NextBeyondAscii(start, end); at < end && words.Count < MostWords; at = NextBeyondAscii(at, end))
        {
            while (at > start && IsInWord(at[-1]))
                at--;
            var hash = 0L;
            for (word.Count = 0; at < end && IsInWord(*at); at++)
            {
                if (Lexer.IsLineBreak(*at) || word.Count == LongestWord)
                    continue;
                word.Add(*at);
                hash = unchecked((hash * 1099511628211) + *at);
            }

            fixed (byte* bytes = word.Bytes)
            {
                if (seen.Add(hash) && !StringDecoder.IsUtf8(bytes, bytes + word.Count))
                    words.Add([.. word.Bytes.Take(word.Count)]);
            }
        }

        return words;
    }

    private static bool IsInWord(byte value) => value >= FirstWordByte || Lexer.IsLineBreak(value);

    private static byte* NextBeyondAscii(byte* at, byte* end)
    {
        while (end - at >= sizeof(ulong) && (*(ulong*)at & 0x8080808080808080) == 0)
            at += sizeof(ulong);
        while (at < end && *at < 0x80)
            at++;
        return at;
    }
}
