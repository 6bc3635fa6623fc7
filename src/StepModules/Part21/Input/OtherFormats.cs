namespace StepModules.Part21;

/// <summary>Names what people mistake for a STEP file.</summary>
internal static class OtherFormats
{
    /// <summary>What the bytes are, when their start is telling; otherwise null.</summary>
    public static string? Identify(FileBytes bytes, long first)
    {
        var characters = new char[Math.Min(bytes.Length - first, 1024)];
        for (var i = 0; i < characters.Length; i++)
            characters[i] = (char)Lexer.ToUpper(bytes[first + i]);
        var head = new string(characters);
        bool Starts(string text) => head.StartsWith(text, StringComparison.Ordinal);

        if (Starts("VERSION HTTPS://GIT-LFS") || Starts("VERSION HTTPS://HAWSER"))
            return "a Git LFS pointer; fetch the real file with 'git lfs pull'";
        if (Starts("<") && (head.Contains("HTML") || head.Contains("<HEAD") || head.Contains("<BODY")))
            return "an HTML page, probably saved in place of a download";
        if (Starts("<"))
            return "XML; only the text form of STEP (ISO 10303-21) is read";
        if (Starts("{") || Starts("["))
            return "probably JSON";
        if (Starts("%PDF"))
            return "a PDF document";
        if (Starts("SOLID") && head.Contains("FACET"))
            return "an STL mesh";
        if (bytes[72] == 'S' && bytes[79] == '1' && Lexer.IsLineBreak(bytes[80]))
            return "an IGES file";
        if (Starts("SCHEMA ") || Starts("(*"))
            return "probably an EXPRESS schema";
        if (Starts("RAR!") || Starts("7Z\u00BC\u00AF") || Starts("BZH") || Starts("\u00FD7ZXZ"))
            return "an archive other than gzip or zip; unpack it first";
        if (bytes.Has(0, "\u001F\u008B") || bytes.Has(0, "PK\u0003\u0004"))
            return "an archive inside an archive; unpack it first";
        return bytes.Has(0, "\u00D0\u00CF\u0011\u00E0") ? "a compound file, such as a CAD system's own format" : null;
    }
}
