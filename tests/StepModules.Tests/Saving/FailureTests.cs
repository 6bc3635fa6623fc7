using StepModules.Part21;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Saving;

/// <summary>Makes the system fail at each step of a save, as Windows does.</summary>
public sealed class FailureTests : IDisposable
{
    private const int Held = 32, DiskFull = 112, ReplacementNotMoved = 1177;

    private readonly TemporaryFolder _folder = new();
    private readonly StepDocument _document;
    private readonly string _path, _old, _new;

    public FailureTests()
    {
        File.WriteAllBytes(_path = _folder.PathOf("part.step"), Files.Bracket);
        (_old, _document) = (File.ReadAllText(_path), StepDocument.Load(_path));
        _document.Header.Name = "edited";
        _new = _old.Replace("'bracket.step'", "'edited'");
    }

    public void Dispose() => _folder.Dispose();

    // Each bit says whether one operation fails, so this tries every run of failures and recoveries.
    [Theory]
    [InlineData(DiskFull)]
    [InlineData(ReplacementNotMoved)]
    public void Whichever_steps_fail_a_whole_copy_survives_and_the_error_says_where(int error)
    {
        var outcomes = new HashSet<string>();
        for (var failing = 0; failing < 1 << 8; failing++)
        {
            Array.ForEach(Directory.GetFiles(_folder.Root), File.Delete);
            File.WriteAllText(_path, _old);

            var thrown = Xunit.Record.Exception(
                () => Save(new Faulty((step, _) => (failing >> Math.Min(step, 7) & 1) == 1 ? error : 0)));

            var others = Directory.GetFiles(_folder.Root).Except([_path]).ToList();
            if (thrown is null || File.Exists(_path))
            {
                File.ReadAllText(_path).Should().Be(thrown is null ? _new : _old);
                outcomes.Add(thrown is null ? "saved" : "unchanged");
                continue;
            }

            others.Select(File.ReadAllText).Should().BeEquivalentTo(_old, _new);
            thrown.Should().BeOfType<IOException>().Which.Message.Should().ContainAll(others);
            outcomes.Add("moved");
        }

        outcomes.Should().BeEquivalentTo("saved", "unchanged", "moved");
    }

    [Theory]
    [InlineData("Open")]
    [InlineData("Create")]
    [InlineData("Flush")]
    [InlineData("Replace")]
    public void One_failure_leaves_the_old_file_and_nothing_else(string operation)
    {
        Assert.Throws<IOException>(() => Save(new Faulty((_, name) => name == operation ? DiskFull : 0)));

        Directory.GetFiles(_folder.Root).Should().Equal(_path);
        File.ReadAllText(_path).Should().Be(_old);
    }

    [Theory]
    [InlineData("Open")]
    [InlineData("Replace")]
    [InlineData("Delete")]
    public void A_file_that_a_scanner_holds_for_a_moment_is_waited_for(string operation)
    {
        var refusals = 3;

        Save(new Faulty((_, name) => name == operation && refusals-- > 0 ? Held : 0));

        refusals.Should().BeNegative();
        Directory.GetFiles(_folder.Root).Should().Equal(_path);
        File.ReadAllText(_path).Should().Be(_new);
    }

    [Fact]
    public void A_file_that_stays_held_is_given_up_within_two_seconds()
    {
        var files = new Faulty((_, name) => name == "Replace" ? Held : 0);

        Assert.Throws<IOException>(() => Save(files));

        files.Waited.Should().BeInRange(500, 2000);
        Directory.GetFiles(_folder.Root).Should().Equal(_path);
    }

    [Fact]
    public void A_backup_that_cannot_be_removed_is_named_and_its_name_is_short()
    {
        Save(new Faulty((_, name) => name == "Delete" ? DiskFull : 0));

        var backup = Directory.GetFiles(_folder.Root).Except([_path]).Should().ContainSingle().Subject;
        _document.Warnings.Should().ContainSingle().Which.Message.Should().Contain(backup);
        Path.GetFileName(backup).Length.Should().BeLessThanOrEqualTo(12);
    }

    [Fact]
    public void A_reader_that_shares_nothing_with_writers_cannot_make_a_save_lose_the_file()
    {
        Exception thrown;
        using (new FileStream(_path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
            thrown = Xunit.Record.Exception(() => _document.Save(_path));

        (thrown is not null).Should().Be(OperatingSystem.IsWindows(), "only Windows lets a reader forbid renaming");
        File.ReadAllText(_path).Should().Be(thrown is null ? _new : _old);
        Directory.GetFiles(_folder.Root).Should().Equal(_path);
    }

    private void Save(Faulty files)
    {
        _document.Store.File.Files = files;
        _document.Save(_path);
    }

    /// <param name="errorAt">Windows's error for an operation, by its place and name; 0 lets it work.</param>
    private sealed class Faulty(Func<int, string, int> errorAt) : FileOperations
    {
        private int _step;

        public int Waited { get; private set; }

        public override FileStream Open(string path, Func<string, FileStream> open)
        {
            Step("Open");
            return base.Open(path, open);
        }

        public override FileStream Create(string path, string replaced)
        {
            Step("Create");
            return base.Create(path, replaced);
        }

        public override void Flush(FileStream stream) => Step("Flush");

        public override void Replace(string source, string target, string backup)
        {
            Step("Replace");
            File.Move(target, backup);
            Move(source, target);
        }

        public override void Move(string source, string target)
        {
            Step("Move");
            base.Move(source, target);
        }

        public override void Delete(string path)
        {
            Step("Delete");
            base.Delete(path);
        }

        public override void Wait(int milliseconds) => Waited += milliseconds;

        private void Step(string name)
        {
            if (errorAt(_step++, name) is not 0 and var error)
                throw new IOException($"{name} failed.", unchecked((int)0x80070000) | error);
        }
    }
}
