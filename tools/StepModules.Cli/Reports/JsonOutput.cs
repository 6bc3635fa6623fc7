using System.IO.Pipelines;
using System.Text.Encodings.Web;
using System.Text.Json;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Reports;

/// <summary>Streams one JSON value to standard output: indented for a person, and else compact.</summary>
internal static class JsonOutput
{
    private const int BufferSize = 64 << 10;

    public static Utf8JsonWriter Open(Terminal terminal) => new(terminal.Output, new()
    {
        Indented = terminal.IsInteractive,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = int.MaxValue,
    });

    public static void Close(this Utf8JsonWriter json, Terminal terminal)
    {
        json.Dispose();
        terminal.Text.WriteLine();
        terminal.Text.Flush();
    }

    /// <summary>
    /// Adds groups of properties, each made on a thread of its own, to a compact object that has some.
    /// </summary>
    public static void WriteAtOnce(
        this Utf8JsonWriter json, Stream output, int count, Action<int, Utf8JsonWriter> write)
    {
        // The pool would run only as many at once as there are cores, and leave a long one to run alone at the end.
        var parts = Enumerable.Range(0, count)
            .Select(index => Task.Factory.StartNew(
                () => Write(index), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))
            .ToList();
        json.Flush();
        foreach (var part in parts)
        {
            var reader = part.GetAwaiter().GetResult().Reader;
            output.WriteByte((byte)',');
            reader.TryRead(out var written);
            foreach (var piece in written.Buffer)
                output.Write(piece.Span);
            reader.Complete();
        }

        Pipe Write(int index)
        {
            var pipe = new Pipe(new(pauseWriterThreshold: 0, minimumSegmentSize: BufferSize));
            using (var writer = new Utf8JsonWriter(pipe.Writer, json.Options with { SkipValidation = true }))
                write(index, writer);
            pipe.Writer.Complete();
            return pipe;
        }
    }

    /// <summary>
    /// Ends the arrays and objects that a failure left open. The writer tells which is which only by refusing.
    /// </summary>
    public static void CloseDownTo(this Utf8JsonWriter json, int depth)
    {
        while (json.CurrentDepth > depth)
        {
            try
            {
                json.WriteEndArray();
            }
            catch (InvalidOperationException)
            {
                json.WriteEndObject();
            }
        }
    }

    public static void WriteRows<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> rows, Action<T> write, CancellationToken cancellation)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            json.WriteRow(row, write);
            cancellation.ThrowIfCancellationRequested();
        }

        json.WriteEndArray();
    }

    public static void WriteRow<T>(this Utf8JsonWriter json, T row, Action<T> write)
    {
        json.WriteStartObject();
        write(row);
        json.WriteEndObject();
        json.FlushIfFull();
    }

    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending >= BufferSize)
            json.Flush();
    }

    /// <summary>Writes text from a file. The relaxed encoder alone would let marks of direction through.</summary>
    public static void WriteText(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is null || Printable.Is(text))
        {
            json.WriteString(name, text);
            return;
        }

        json.WritePropertyName(name);
        json.WriteRawValue($"\"{JavaScriptEncoder.Default.Encode(text)}\"");
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
            json.WriteRawValue(
                $"\"{(Printable.Is(text) ? json.Options.Encoder! : JavaScriptEncoder.Default).Encode(text)}\"");
        json.WriteEndArray();
    }

    public static void WriteInteger(this Utf8JsonWriter json, string name, long? number)
    {
        if (number is { } value)
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }

    public static void WriteReal(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } value && double.IsFinite(value))
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }

    /// <summary>Writes null unless there are numbers, and all are finite.</summary>
    public static void WriteReals(this Utf8JsonWriter json, string name, double[]? numbers)
    {
        if (numbers is null || !Array.TrueForAll(numbers, double.IsFinite))
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (var number in numbers)
            json.WriteNumberValue(number);
        json.WriteEndArray();
    }

    /// <summary>Writes the instances' numbers in ascending order, without repeats.</summary>
    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<StepInstance?> instances)
    {
        var numbers = new List<long>();
        foreach (var instance in instances)
        {
            if (instance is not null)
                numbers.Add(instance.Number);
        }

        numbers.Sort();
        json.WriteStartArray(name);
        for (var i = 0; i < numbers.Count; i++)
        {
            if (i == 0 || numbers[i] != numbers[i - 1])
                json.WriteNumberValue(numbers[i]);
        }

        json.WriteEndArray();
    }
}
