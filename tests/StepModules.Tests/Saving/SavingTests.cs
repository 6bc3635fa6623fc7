using System.Text;
using StepModules.Part21;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Saving;

public sealed class SavingTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Edits_touch_only_their_records_and_use_the_files_line_ends(string lineEnd)
    {
        string Text(string data) => Files.Wrap(data).ReplaceLineEndings(lineEnd);
        var file = Files.Load(Text("/*a*/ #01 = A ( 1 ) ; /*b*/\n  #2=B(\n); \n#3=C();#4 = d();\n#5=E();"));
        var changed = Files.Simple("a", Parameter.FromReal(-2e-11), Parameter.FromString("Слой 'a\\b'"));

        var saved = file.SaveText(new Edits
        {
            Changed = { (0, changed), (1, null), (2, null), (4, null) },
            Added = { (6, new([new RecordPart("A", []), new RecordPart("B", [Parameter.Derived])], true)) },
        });

        saved.Should().Be(Text(@"/*a*/ #1=A(-2.E-11,'\X2\0421043B043E0439\X0\ ''a\\b'''); /*b*/"
            + "\n#4 = d();\n#6=(A()B(*));"));
    }

    [Fact]
    public void A_rewritten_record_keeps_the_bytes_of_strings_in_an_unknown_code_page()
    {
        var cyrillic = Files.CodePage("windows-1251");
        var file = Files.Load(cyrillic.GetBytes(Files.Wrap("#1=A('Слой',('Грань',1));")));
        var old = file.ValuesOf(1);
        var changed = Files.Simple("A", old[0], Parameter.FromList([old[1].Items[0], Parameter.FromString("ä")]));

        var saved = file.Save(new Edits { Changed = { (0, changed) } });

        cyrillic.GetString(saved).Should().Be(Files.Wrap(@"#1=A('Слой',('Грань','\X2\00E4\X0\'));"));
    }

    [Fact]
    public void The_header_is_typed_and_only_its_changed_entities_are_rewritten()
    {
        const string name = @"FILE_NAME ('C:\a','t',('x','y'),'o','p','s',$) ;";
        var text = $"ISO-10303-21;\nHEADER;\n{name}\nfile_schema ( ('A') ) ; /*c*/\n!MORE(1);\n"
            + $"ENDSEC;\nDATA;\n{Files.Tail}";
        var file = Files.Load(text);

        file.Header.Should().BeEquivalentTo(new
        {
            Name = @"C:\a",
            TimeStamp = "t",
            Authors = new[] { "x", "y" },
            Organizations = new[] { "o" },
            PreprocessorVersion = "p",
            OriginatingSystem = "s",
            Authorization = "",
        });
        file.Header.TimeStamp = "t";
        file.SaveText().Should().Be(text);

        file.Header.Schemas.Add("B");
        file.Header.Description.Add("new");
        file.SaveText().Should().Be($"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('new'),'');\n{name}\n"
            + $"FILE_SCHEMA(('A','B')); /*c*/\n!MORE(1);\nENDSEC;\nDATA;\n{Files.Tail}");
    }

    [Fact]
    public void A_file_without_a_data_section_gets_one_for_new_records()
    {
        var text = Files.Head.Replace("DATA;", "END-ISO-10303-21;", StringComparison.Ordinal);
        var file = Files.Load(text, new StepLoadOptions { Strict = true });

        file.SaveText().Should().Be(text);
        file.SaveText(new Edits { Added = { (1, Files.Simple("A")) } }).Should().Be(Files.Wrap("#1=A();"));
    }

    [Fact]
    public void Saving_over_the_source_works_and_keeps_its_permissions_and_links()
    {
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        var real = Write("real.step");
        var path = real;
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(real, mode);
            path = File.CreateSymbolicLink(_folder.PathOf("link.step"), "real.step").FullName;
        }

        ExchangeFile.Load(path, new StepLoadOptions()).Save(path, new Edits { Added = { (99, Files.Simple("B")) } });

        File.ReadAllText(real).Should().Contain("#99=B();");
        Directory.GetFiles(_folder.Root).Should().BeEquivalentTo(new[] { real, path }.Distinct());
        if (!OperatingSystem.IsWindows())
            (File.GetUnixFileMode(real), new FileInfo(path).LinkTarget).Should().Be((mode, "real.step"));
    }

    [Theory]
    [InlineData("part.step")]
    [InlineData("part.stpz")]
    public void A_save_that_fails_midway_leaves_the_old_file_and_nothing_else(string name)
    {
        var path = Write(name);
        var file = Files.LoadData(string.Concat(Enumerable.Range(1, 200_000).Select(number => $"#{number}=A(1.5);\n")));
        using var cancellation = new CancellationTokenSource();
        var progress = new ProgressLog(_ =>
        {
            File.ReadAllBytes(path).Should().Equal(Files.Bracket, "a kill at this moment must lose nothing");
            cancellation.Cancel();
        });

        Assert.Throws<OperationCanceledException>(() => file.Save(path, new Edits(), progress, cancellation.Token));

        progress.Fractions.Should().ContainSingle().Which.Should().BeInRange(0.1, 0.9);
        File.ReadAllBytes(path).Should().Equal(Files.Bracket);
        Directory.GetFileSystemEntries(_folder.Root).Should().Equal(path);
    }

    [Fact]
    public void After_a_stream_or_a_path_fails_the_file_still_saves()
    {
        var file = Files.Load(Files.Bracket);

        Assert.Throws<NotSupportedException>(() => file.Save(new MemoryStream(new byte[100]), new Edits()));
        Assert.Throws<DirectoryNotFoundException>(() => file.Save(_folder.PathOf("no/a.step"), new Edits()))
            .Message.Should().Contain("a.step");
        Assert.Throws<IOException>(() => file.Save(_folder.Root, new Edits()));

        Directory.GetFileSystemEntries(_folder.Root).Should().BeEmpty();
        file.Save().Should().Equal(Files.Bracket);
    }

    [Fact]
    public void A_loaded_file_is_not_held_open()
    {
        var path = Write("part.step");
        var file = ExchangeFile.Load(path, new StepLoadOptions());

        using (var exclusive = new FileStream(path, FileMode.Truncate, FileAccess.Write, FileShare.None))
            exclusive.Write(Encoding.ASCII.GetBytes("gone"));

        file.Save().Should().Equal(Files.Bracket);
    }

    private string Write(string name)
    {
        File.WriteAllBytes(_folder.PathOf(name), Files.Bracket);
        return _folder.PathOf(name);
    }
}
