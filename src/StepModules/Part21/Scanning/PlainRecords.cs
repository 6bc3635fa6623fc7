using System.Diagnostics;
#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Finds the ends of a run of plain records, and stops before the first that needs care. A plain record has one
/// <c>=</c>, an even number of parentheses, no comment, no backslash, only ASCII (unless told otherwise), and a
/// comma or parenthesis on either side of each string.
/// </summary>
/// <remarks>
/// The vector kernel has a bit for each of 64 bytes. A parity mask is 1 from an odd marker up to the next marker:
/// <code>
/// text           #1=A('x;');#2=B();
/// apostrophes    .....1..1.........
/// inString       .....111..........   the parity of the apostrophes
/// ends           ..........1......1   semicolons outside strings
/// inRecord       ..11111111...1111.   the parity of = and ends, so an end must be 0 here
/// inParentheses  ....11111......1..   likewise
/// </code>
/// Both kernels read past <c>end</c>, and rely on the zero bytes that <see cref="FileBytes"/> keeps there.
/// </remarks>
internal static unsafe class PlainRecords
{
    /// <summary>A run ends with the first record that ends this far from its start.</summary>
    public const int Window = 4096;

    /// <summary>
    /// How many ends a run can have: each needs two bytes, and the vector kernel writes a few too many.
    /// </summary>
    public const int MostEnds = (Window / 2) + 128;

    // The bytes that the portable kernel must look at.
    private static readonly bool[] Matters = FindWhatMatters();

#if NET
    [MethodImpl(Kernel.Hot)]
    public static int FindWithVectors(byte* at, byte* end, bool anyBytes, byte** semicolons)
    {
        Debug.Assert(at <= end && *end == 0, "A block may reach into the padding.");
        var found = semicolons;
        var stop = at + Window;
        var beyondAsciiMatters = anyBytes ? 0 : ulong.MaxValue;
        ulong inString = 0, inRecord = 0, inParentheses = 0, closed = 0, closedPending = 0, opensPending = 0;
        for (; at < end && (at < stop || found == semicolons); at += ByteBlock.Size)
        {
            var block = new ByteBlock(at);
            var apostrophes = block.Where('\'');
            inString = ByteBlock.Parity(apostrophes) ^ ByteBlock.Carry(inString);
            var ends = block.Where(';') & ~inString;
            var equals = block.Where('=') & ~inString;
            var (openers, closers, commas) = (block.Where('('), block.Where(')'), block.Where(','));
            inRecord = ByteBlock.Parity(ends | equals) ^ ByteBlock.Carry(inRecord);
            inParentheses = ByteBlock.Parity((openers | closers) & ~inString) ^ ByteBlock.Carry(inParentheses);

            // A doubled apostrophe closes a string and at once opens it again.
            var afterClosed = closed >> 63;
            closed = apostrophes & ~inString;
            afterClosed |= closed << 1;
            var spaces = block.WhereBelow('!');
            var afterString = PastSpaces((afterClosed & ~apostrophes) | closedPending, spaces, out closedPending);
            var mayOpen = PastSpaces(((openers | commas) << 1) | opensPending, spaces, out opensPending);
            opensPending |= (openers | commas) >> 63;

            var trouble = (afterString & ~(closers | commas))
                | (apostrophes & inString & ~(mayOpen | afterClosed))
                | (ends & (inRecord | inParentheses))
                | (equals & ~inRecord)
                | (block.Where('/') & ~inString)
                | block.Where('\\')
                | (block.WhereBeyondAscii() & beyondAsciiMatters);
            ends &= (trouble - 1) & ~trouble;

            // Most blocks have at most two ends; writing two unasked spares a mispredicted branch.
            var next = found + BitOperations.PopCount(ends);
            Debug.Assert(next + 2 <= semicolons + MostEnds, "The caller has room for two more than were found.");
            found[0] = at + BitOperations.TrailingZeroCount(ends);
            ends &= ends - 1;
            found[1] = at + BitOperations.TrailingZeroCount(ends);
            for (found += 2; (ends &= ends - 1) != 0; found++)
                *found = at + BitOperations.TrailingZeroCount(ends);
            found = next;
            if (trouble != 0)
                break;
        }

        return (int)(found - semicolons);
    }

    /// <summary>Moves each bit on to the first byte that is no space: adding the spaces carries it there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PastSpaces(ulong bits, ulong spaces, out ulong pending)
    {
        var sum = bits + spaces;
        pending = sum < spaces ? 1UL : 0UL;
        return sum & ~spaces;
    }
#endif

    [MethodImpl(Kernel.Hot)]
    public static int FindPortably(byte* at, byte* end, bool anyBytes, byte** semicolons)
    {
        Debug.Assert(at <= end && *end == 0, "The zero at the end is what stops the search.");
        var stop = at + Window;
        int count = 0, equals = 0, parentheses = 0;
        fixed (bool* matters = Matters)
        {
            for (; ; at++)
            {
                while (!(matters[at[0]] | matters[at[1]] | matters[at[2]] | matters[at[3]]))
                    at += 4;
                while (!matters[*at])
                    at++;
                switch ((char)*at)
                {
                    case '(' or ')':
                        parentheses++;
                        break;
                    case '=' when ++equals == 1:
                        break;
                    case '\'' when (at = SkipString(at, end, anyBytes)) != null:
                        break;
                    case ';' when equals == 1 && parentheses % 2 == 0:
                        semicolons[count++] = at;
                        if (at >= stop)
                            return count;
                        equals = 0;
                        break;
                    case >= '\u0080' when anyBytes:
                        break;
                    default:
                        return count;
                }
            }
        }
    }

    /// <summary>Whether more than <paramref name="most"/> parentheses open between two places.</summary>
    public static bool OpensMoreThan(byte* at, byte* end, int most)
    {
#if NET
        return new ReadOnlySpan<byte>(at, (int)(end - at)).Count((byte)'(') > most;
#else
        for (; at < end && most >= 0; at++)
            most -= *at == '(' ? 1 : 0;
        return most < 0;
#endif
    }

    /// <summary>The closing apostrophe of a plain string, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte* SkipString(byte* at, byte* end, bool anyBytes)
    {
        var before = at - 1;
        while (*before <= ' ')
            before--;
        if (*before is not ((byte)',' or (byte)'('))
            return null;
        do
        {
            for (at++; *at != '\''; at++)
            {
                if (*at is (byte)'\\' or 0 || (*at >= 0x80 && !anyBytes))
                    return null;
            }
        }
        while (*++at == '\'');
        return *Lexer.SkipSpace(at, end) is (byte)',' or (byte)')' ? at - 1 : null;
    }

    private static bool[] FindWhatMatters()
    {
        var matters = new bool[256];
        for (var c = 0; c < matters.Length; c++)
            matters[c] = c is 0 or '(' or ')' or '=' or '\'' or ';' or '/' or '\\' or >= 0x80;
        return matters;
    }
}
