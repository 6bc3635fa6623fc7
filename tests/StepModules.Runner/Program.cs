// StepModules.Runner TEXT: runs the tests of StepModules.Tests whose names hold the text.
using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Xunit.Abstractions;
using Xunit.Sdk;

var messages = new Messages();
using var framework = new XunitTestFramework(messages);
var assembly = typeof(StepModules.Tests.CultureTests).Assembly;

using var discoverer = framework.GetDiscoverer(Reflector.Wrap(assembly));
discoverer.Find(includeSourceInformation: false, messages, new Defaults());
var tests = messages.Until<IDiscoveryCompleteMessage>().OfType<ITestCaseDiscoveryMessage>()
    .Select(found => found.TestCase)
    .Where(test => test.DisplayName.Contains(args[0], StringComparison.Ordinal)).ToList();

using var executor = framework.GetExecutor(assembly.GetName());
executor.RunTests(tests, messages, new Defaults());
var results = messages.Until<ITestAssemblyFinished>().ToList();
foreach (var failure in results.OfType<IFailureInformation>())
    Console.WriteLine($"{(failure as ITestFailed)?.Test.DisplayName}: {failure.Messages[0]}\n{failure.StackTraces[0]}");

var (passed, failed) = (results.OfType<ITestPassed>().Count(), results.OfType<IFailureInformation>().Count());
Console.WriteLine(RuntimeInformation.OSDescription);
Console.WriteLine($"{passed} passed, {failed} failed, {results.OfType<ITestSkipped>().Count()} skipped");
return failed == 0 && passed > 0 ? 0 : 1;

internal sealed class Messages : Xunit.LongLivedMarshalByRefObject, IMessageSink
{
    private readonly BlockingCollection<IMessageSinkMessage> _queue = [];

    public bool OnMessage(IMessageSinkMessage message) => _queue.TryAdd(message);

    public IEnumerable<IMessageSinkMessage> Until<T>() =>
        _queue.GetConsumingEnumerable().TakeWhile(message => message is not T);
}

internal sealed class Defaults : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
{
    private readonly Dictionary<string, object?> _values = [];

    public TValue GetValue<TValue>(string name) => _values.GetValueOrDefault(name) is TValue value ? value : default!;

    public void SetValue<TValue>(string name, TValue value) => _values[name] = value;
}
