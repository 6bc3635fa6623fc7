namespace StepModules.Part21;

/// <summary>One instance in the index, in 16 bytes.</summary>
internal readonly struct Row
{
    public const int MostTypes = 1 << 22;

    /// <summary>Most exporters' records are longer on average, so room that is reckoned by this seldom grows.</summary>
    public const int FewBytesPerRecord = 50;

    private const int TypeShift = 2;
    private const int OffsetShift = 24;
    private const ulong TypeMask = (MostTypes - 1) << TypeShift;

    private readonly ulong _packed;

    public Row(long number, long offset, int type, RowTraits traits)
        : this(number, ((ulong)offset << OffsetShift) | ((ulong)(uint)type << TypeShift) | (ulong)traits)
    {
    }

    private Row(long number, ulong packed)
    {
        Number = number;
        _packed = packed;
    }

    public long Number { get; }

    /// <summary>Where its <c>#</c> is; for the owner of a scope, its ENDSCOPE.</summary>
    public long Offset => (long)(_packed >> OffsetShift);

    public int Type => (int)((_packed & TypeMask) >> TypeShift);

    public bool Is(RowTraits trait) => (_packed & (ulong)trait) != 0;

    public Row WithNumber(long number) => new(number, _packed);

    public Row WithType(int type) => new(Number, (_packed & ~TypeMask) | ((ulong)(uint)type << TypeShift));
}

[Flags]
internal enum RowTraits
{
    None = 0,

    /// <summary>It has no comment, each apostrophe opens or closes a string, and a semicolon ends it.</summary>
    Plain = 1,

    /// <summary>The scan has warned that it is broken.</summary>
    Broken = 2,
}
