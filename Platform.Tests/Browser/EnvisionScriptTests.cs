using System.Text.Json;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

/// <summary>Each of Envision's scripted components, as an app starts it and as a keyboard drives it.</summary>
public sealed class EnvisionScriptTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    private const string Picture =
        "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='300' height='200'/%3E";

    [Fact]
    public async Task Accordion_KeepsOneSectionOpen()
    {
        await using var tab = await Open(
            """
            <div id="faq">
              <a id="first" href="#glass" data-env-accordion aria-expanded="false">Glass</a>
              <div id="glass" class="env-accordion" data-parent="#faq">Mondays</div>
              <a id="second" href="#paper" data-env-accordion aria-expanded="false">Paper</a>
              <div id="paper" class="env-accordion" data-parent="#faq">Fridays</div>
            </div>
            """,
            "(await envision.accordion('#glass'))[0].show();"
        );
        await Expect(tab["#glass"]).ToBeVisibleAsync();

        await Press(tab, "Tab", "Tab", "Enter");

        await Expect(tab["#paper"]).ToBeVisibleAsync();
        await Expect(tab["#glass"]).ToBeHiddenAsync();
        await Expect(tab["[data-env-accordion][aria-expanded=true]"]).ToHaveIdAsync("second");
        await IsSound(tab);
    }

    [Fact]
    public async Task Collapse_TogglesWithSpace_AndOpensForALinkIntoIt()
    {
        await using var tab = await Open(
            """
            <p><a id="more" role="button" href="#12.ab" data-env-collapse aria-expanded="false">More</a></p>
            <p><a href="#fee">To the fee</a></p>
            <div id="12.ab" class="env-collapse"><p id="fee">Free</p></div>
            """,
            "(await envision.collapse('.env-collapse'))[0].toggle();"
        );
        await Expect(tab["#more"]).ToHaveAttributeAsync("aria-expanded", "true");

        await Press(tab, "Tab", "Space");
        await Expect(tab["#fee"]).ToBeHiddenAsync();
        await Press(tab, "Tab", "Enter");

        await Expect(tab["#fee"]).ToBeVisibleAsync();
        await IsSound(tab);
    }

    [Theory]
    [InlineData("dialog", "")]
    [InlineData("alertdialog", "yes")]
    public async Task Dialog_KeepsTheFocus_AndOnlyAnAlertRefusesEscape(string role, string answer)
    {
        await using var tab = await Open(
            $"""
            <button id="ask">Ask</button>
            <dialog id="question" class="env-dialog" role="{role}" aria-label="Sure?">
              <form method="dialog"><button id="yes" value="yes">Yes</button> <button value="no">No</button></form>
            </dialog>
            """,
            """
            const [{ el }] = await envision.dialog('#question', { opener: '#ask', placement: 'body' });
            el.addEventListener('close', () => log(`answer:${el.returnValue}.`));
            """
        );

        await Press(tab, "Tab", "Enter", "Tab", "Tab");
        await Expect(tab["body > #question #yes"]).ToBeFocusedAsync();
        await IsSound(tab);
        await Press(tab, role == "dialog" ? ["Escape"] : ["Escape", "Escape", "Enter"]);

        await tab.Shows("#log", $"answer:{answer}.");
        await Expect(tab["#ask"]).ToBeFocusedAsync();
        await Expect(tab["#ask + #question"]).ToBeAttachedAsync();
    }

    [Fact]
    public async Task ModalDialog_TellsALateJQuery_AndEscapeClosesAMenuInItFirst()
    {
        await using var tab = await Open(
            """
            <button id="ask" data-modal-dialog data-target="#old">Ask</button>
            <div id="old" class="env-modal-dialog" role="dialog" aria-label="Old" aria-hidden="true">
              <div class="env-modal-dialog__content env-dropdown">
                <button id="sort" data-dropdown>Sort</button>
                <div class="env-dropdown__menu"><button class="env-dropdown__item">By name</button></div>
              </div>
            </div>
            """,
            "window.log = log;"
        );
        var jQuery = Repository.PathOf("node_modules/jquery/dist/jquery.js");
        await tab.Page.RouteAsync("**/own-jquery.js", route => route.FulfillAsync(new() { Path = jQuery }));
        await tab.Page.AddScriptTagAsync(new() { Url = "/own-jquery.js" });
        await tab.Page.EvaluateAsync(
            """
            void $('#old').envDialog().on('show.env-modal-dialog hidden.env-modal-dialog', ({ type }) => log(type))
            """
        );

        await Press(tab, "Tab", "Enter", "Tab", "Tab", "Enter", "Escape");
        await Expect(tab["#sort"]).ToBeFocusedAsync();
        await Press(tab, "Escape");

        await tab.Shows("#log", "show hidden");
        await Expect(tab["#ask"]).ToBeFocusedAsync();
        await IsSound(tab);
    }

    [Fact]
    public async Task Dropdown_AddedLater_FollowsArrowsAndLetters()
    {
        await using var tab = await Open(
            """<div id="later"></div><button id="after">After</button>""",
            """
            document.querySelector('#later').innerHTML = `
              <div class="env-dropdown">
                <button id="menu" data-dropdown data-container="body" aria-haspopup="menu">Menu</button>
                <div role="menu" aria-label="Menu" class="env-dropdown__menu">
                  <button role="menuitem" class="env-dropdown__item">Copy</button>
                  <button role="menuitem" class="env-dropdown__item" disabled>Cut</button>
                  <button role="menuitem" class="env-dropdown__item">Paste</button>
                  <button role="menuitem" class="env-dropdown__item">Rename</button>
                </div>
              </div>`;
            """
        );

        await Press(tab, "Tab", "ArrowDown", "ArrowDown");
        await Expect(tab[":focus"]).ToHaveTextAsync("Paste");
        await Press(tab, "r");
        await Expect(tab["body > [data-popper-placement=bottom-start] :focus"]).ToHaveTextAsync("Rename");
        await IsSound(tab);
        await Press(tab, "Tab");

        await Expect(tab["#after"]).ToBeFocusedAsync();
        await Expect(tab["#menu"]).ToHaveAttributeAsync("aria-expanded", "false");
    }

    [Fact]
    public async Task ImageSlider_Moves_AndStopsAtTheEndWithoutWrap()
    {
        await using var tab = await Open(
            $"""
            <div id="slider" class="env-image-slider" data-image-slider>
              <div class="env-image-slider__inner">
                <div class="env-image-slider__item env-image-slider__item--active">Pier</div>
                <div class="env-image-slider__item"><img src="{Picture}" alt="Mill"></div>
              </div>
            </div>
            """,
            """
            const [{ el }] = await envision.imageSlider('#slider', { wrap: false, i18n: 'sv' });
            el.addEventListener('slid', ({ detail }) => log(`${detail.direction}:${detail.from}-${detail.to}`));
            """
        );

        await Press(tab, "Tab", "Enter", "ArrowRight", "ArrowRight");

        await Expect(tab[":focus"]).ToHaveAccessibleNameAsync("Föregående");
        await Expect(tab["#log"]).ToHaveTextAsync("left:0-1");
        await Expect(tab["[alt=Mill]"]).ToBeVisibleAsync();
        await IsSound(tab);
    }

    [Fact]
    public async Task ImageViewer_ShowsEachImage_AndGivesTheFocusBack()
    {
        await using var tab = await Open(
            $"""
            <div id="album" class="env-image-viewer">
              <a id="pier" class="env-image-viewer__images" href="{Picture}"><img src="{Picture}" alt="Pier"></a>
              <a class="env-image-viewer__images" href="{Picture}"><img src="{Picture}" alt="Mill"></a>
            </div>
            """,
            "await envision.imageViewer('#album');"
        );

        await Press(tab, "Tab", "Enter", "ArrowRight");
        await Expect(tab["dialog img"]).ToHaveAttributeAsync("alt", "Mill");
        await IsSound(tab);
        await Press(tab, "Escape");

        await Expect(tab["#pier"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task ImageViewer2_ZoomsTheCurrentSlide_WithItsCaptionAsText()
    {
        await using var tab = await Open(
            $"""
            <section id="show" aria-label="Town" lang="en">
              <img src="{Picture}" alt="Pier" data-zoom>
              <img src="{Picture}" alt="Mill" data-zoom data-figcaption="&lt;b>Mill&lt;/b>">
            </section>
            """,
            "await envision.imageViewer2('#show', { slides: true });"
        );

        await Press(tab, "Tab", "ArrowLeft");
        await Expect(tab["#show [alt=Pier]"]).ToBeHiddenAsync();
        await Press(tab, "Enter");

        await Expect(tab["dialog"]).ToHaveAccessibleNameAsync("Image 2 of 2");
        await Expect(tab["dialog figcaption"]).ToHaveTextAsync("<b>Mill</b>");
        await IsSound(tab);
        await Press(tab, "Escape");
        await Expect(tab[":focus"]).ToHaveAccessibleNameAsync("Show large image");
    }

    [Fact]
    public async Task Popover_KeepsTextAsText_AndItsMenuFollowsTheOpener()
    {
        await using var tab = await Open(
            """
            <button id="hint" data-trigger="focus" data-title="&lt;i>Tip" data-content="&lt;b>Early">Hint</button>
            <button id="actions">Actions</button>
            """,
            """
            const content = '<ul><li><button class="env-popover__item">Share</button></li></ul>';
            await envision.popover('#hint');
            await envision.popover('#actions', { type: 'menu', content, escapeContent: false, placement: 'right' });
            """
        );

        await Press(tab, "Tab");
        await Expect(tab["#hint"]).ToHaveAccessibleDescriptionAsync("<i>Tip <b>Early");
        await Press(tab, "Tab", "Enter", "ArrowDown");
        await Expect(tab["[data-popper-placement=right] [role=menuitem]"]).ToBeFocusedAsync();
        await IsSound(tab);
        await Press(tab, "Escape");

        await Expect(tab["#actions"]).ToBeFocusedAsync();
        await Expect(tab[".env-popover"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Range_ShowsItsProgressAndMarkers()
    {
        await using var tab = await Open(
            """
            <input id="size" class="env-range" type="range" aria-label="Size" min="2" max="6" value="2" list="sizes">
            <datalist id="sizes"><option value="2"></option><option value="6"></option></datalist>
            """,
            "log(envision.range().length);"
        );

        await Press(tab, "Tab", "ArrowRight");

        await Expect(tab["#size"]).ToHaveCSSAsync("--rng-progress", "25%");
        await Expect(tab[".env-range__markers span"]).ToHaveCountAsync(2);
        await Expect(tab["#log"]).ToHaveTextAsync("1");
        await IsSound(tab);
    }

    [Fact]
    public async Task RangeSlider_Steps_AndItsHandlesDoNotCross()
    {
        await using var tab = await Open(
            """
            <div id="span" class="env-range-slider">
              <div class="env-range-slider__handle"></div><div class="env-range-slider__handle"></div>
            </div>
            """,
            """
            const [{ el }] = await envision.rangeSlider('#span', { max: 1, step: 0.1, values: [0.2, 0.7] });
            el.addEventListener('change', ({ detail }) => log(detail.values));
            """
        );

        await Press(tab, "Tab", "ArrowRight", "Tab", "Home");

        await Expect(tab["#log"]).ToHaveTextAsync("0.3,0.7 0.3,0.3");
        await Expect(tab[":focus"]).ToHaveAttributeAsync("aria-valuenow", "0.3");
        await IsSound(tab);
    }

    [Fact]
    public async Task Select_SortsByLanguage_CreatesTagsAsText_AndKeepsItsInstance()
    {
        await using var tab = await Open(
            """
            <div lang="sv">
              <label for="towns">Orter</label>
              <select id="towns" class="env-form-input" multiple>
                <option>Örebro</option><option>Ystad</option><option>Åre</option>
              </select>
            </div>
            """,
            """
            const start = () => envision.select('#towns', { create: true, onChange: (value) => log(`[${value}]`) });
            const [[first], [second]] = await Promise.all([start(), start()]);
            log(first === second);
            """
        );

        await Press(tab, "Tab");
        await Expect(tab["[role=listbox] [role=option]"]).ToHaveTextAsync(["Ystad", "Åre", "Örebro"]);
        await IsSound(tab);
        await Press(tab, "Enter");
        await tab.Page.Keyboard.TypeAsync("<b>");
        await tab.Shows(".create.active", "Lägg till <b>");
        await Press(tab, "Enter");
        await tab.Shows(".env-select__item >> nth=1", "<b>");
        await Press(tab, "Escape", "Tab", "Enter");

        await Expect(tab["#log"]).ToHaveTextAsync("true [Ystad] [Ystad,<b>] []");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Tabs_AreOneTabStop_AndShowOnePanel()
    {
        await using var tab = await Open(
            """
            <div class="env-tabs">
              <ul class="env-tabs__nav" role="tablist">
                <li role="tab" aria-controls="day">Day</li>
                <li role="tab" aria-controls="week" aria-selected="true">Week</li>
                <li role="tab" aria-controls="year">Year</li>
              </ul>
            </div>
            <p id="day" role="tabpanel">1</p><p id="week" role="tabpanel">7</p><p id="year" role="tabpanel">365</p>
            """,
            "await envision.tabs('.env-tabs');"
        );

        await Press(tab, "Tab", "ArrowRight", "ArrowRight");
        await Expect(tab["[role=tabpanel]:visible"]).ToHaveIdAsync("week");
        await Press(tab, "Enter", "Tab");

        await Expect(tab["[role=tabpanel]:visible"]).ToHaveIdAsync("day");
        await Expect(tab["#day"]).ToBeFocusedAsync();
        await IsSound(tab);
    }

    [Fact]
    public async Task Tooltip_DescribesItsControl_UntilEscape()
    {
        await using var tab = await Open(
            """
            <span class="env-tooltip"><button id="save">Save</button><span role="tooltip">Keeps a draft</span></span>
            """,
            "await envision.tooltip('.env-tooltip', { placement: 'right', delay: 0 });"
        );

        await Press(tab, "Tab");
        await Expect(tab["[role=tooltip][data-popper-placement=right]"]).ToBeVisibleAsync();
        await Expect(tab["#save"]).ToHaveAccessibleDescriptionAsync("Keeps a draft");
        await IsSound(tab);
        await Press(tab, "Escape");

        await Expect(tab["[role=tooltip]"]).ToBeHiddenAsync();
    }

    [Theory]
    [InlineData("envision.tabs('#nothing')", "undefined")]
    [InlineData("envision.collapse('#box', 'fold')", "envision.collapse has no method \"fold\".")]
    [InlineData("envision.select('#box')", "envision.select takes a <select> or an <input>, not a <div>.")]
    [InlineData("envision.popover('#box', { placement: 'up' })", "The placement \"up\" is not top, right")]
    [InlineData("envision.imageViewer2('#box', { slides: { transition: 'spin' } })", "slides.transition is \"spin\"")]
    public async Task WrongCall_IsAnsweredByName(string call, string outcome)
    {
        await using var tab = await Open("""<div id="box"></div>""", $"await {call}.then(log, log);");

        await tab.Shows("#log", outcome);
    }

    /// <summary>Opens a page with an app of this markup and script. The next Tab goes to the markup.</summary>
    private async Task<Tab> Open(string markup, string script)
    {
        var html = JsonSerializer.Serialize($"""<div id="start"></div>{markup}<p id="log"></p>""");
        var app = new Bundle()
            .Manifest("type", "WebApp")
            .Manifest("bundled", true)
            .With("index.js", $"require('router').get('/', (req, res) => res.agnosticRender({html}, {{}}));")
            .With(
                "main.js",
                $$"""
                define(() => async () => {
                  const log = (text) => document.querySelector('#log').append(`${text} `);
                  {{script}}
                  Object.assign(document.querySelector('#start'), { tabIndex: -1 }).focus();
                });
                """
            );
        var tab = await chromium.Open(site.Address + (await site.Publish(await site.Install(app))).Uri);
        await Expect(tab["#start"]).ToBeFocusedAsync();
        return tab;
    }

    private static async Task Press(Tab tab, params string[] keys)
    {
        foreach (var key in keys)
        {
            await tab.Page.Keyboard.PressAsync(key);
        }
    }

    private static async Task IsSound(Tab tab)
    {
        // Contrast cannot be judged in the middle of a fade.
        await tab.Page.WaitForFunctionAsync("document.getAnimations().length === 0");
        await tab.IsAccessible();
        Assert.Empty(tab.Complaints);
    }
}
