using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using StepModules.Arm;

namespace StepModules.Package.Tests;

/// <summary>ASP.NET Core as it comes: no JSON options, and bodies that allow no synchronous call.</summary>
public sealed class WebServerTests : IAsyncLifetime
{
    private WebApplication _server;

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseTestServer();
        builder.Services.AddRoutingCore();
        _server = builder.Build();
        _server.MapPost("/paint", async (HttpContext context) =>
        {
            var document = await StepDocument.LoadAsync(context.Request.Body);
            document.All<RepresentationItem>().First(item => item.Name == "top").SetColour(Rgb.Parse("#CC3300"));
            await document.SaveAsync(context.Response.Body);
        });
        _server.MapPost("/layer", async (Stream body) => (await StepDocument.LoadAsync(body)).All<Layer>().First());
        _server.MapPost("/validate", async (Stream body) => (await StepDocument.LoadAsync(body)).Validate());
        _server.MapPost("/id", (Product product) => product.Id);
        await _server.StartAsync();
    }

    public async Task DisposeAsync() => await _server.DisposeAsync();

    [Fact]
    public async Task An_upload_is_edited_and_sent_back()
    {
        var reply = await Upload("/paint", "bracket.step");

        _server.GetTestServer().AllowSynchronousIO.Should().BeFalse();
        (await StepDocument.LoadAsync(await reply.ReadAsStreamAsync())).All<RepresentationItem>()
            .First(item => item.Name == "top").GetAppearance().Rgb.ToString().Should().Be("#CC3300");
    }

    [Fact]
    public async Task A_handler_may_return_a_layer() =>
        (await (await Upload("/layer", "bracket.step")).ReadAsStringAsync())
            .Should().StartWith("""{"$type":"Layer",""")
            .And.Contain("\"id\":\"Machined\"").And.Contain("\"name\":\"top\"");

    [Fact]
    public async Task A_client_reads_the_report_that_a_handler_returns()
    {
        var reply = await Upload("/validate", "rules/rgb-out-of-range.step");
        var report = await reply.ReadFromJsonAsync<ValidationReport>();

        report.IsValid.Should().BeFalse();
        report.Findings.Should().Contain(finding => finding.Rule == "colour_rgb.wr2" && finding.Line == 22);
    }

    [Fact]
    public async Task A_handler_may_take_an_object_and_bad_JSON_is_the_clients_fault()
    {
        using var client = _server.GetTestClient();

        using var good = await client.PostAsJsonAsync("/id", new Product { Id = "P-7" });
        using var bad = await client.PostAsJsonAsync("/id", new { id = "P-7" });

        (await good.Content.ReadAsStringAsync()).Should().Be("P-7");
        bad.StatusCode.Should().Be(System.Net.HttpStatusCode.BadRequest);
    }

    private async Task<HttpContent> Upload(string route, string file)
    {
        using var client = _server.GetTestClient();
        using var body = new StreamContent(File.OpenRead(Repository.Case(file)));
        return (await client.PostAsync(route, body)).EnsureSuccessStatusCode().Content;
    }
}
