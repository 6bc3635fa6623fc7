#if NET
using System.Runtime.CompilerServices;

// A library built against netstandard2.0 names our copy of this type in each call to an init accessor.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
#endif
