//! The report as one page. It has no script and loads nothing, and all that comes from the program goes through
//! [`escape`].

use riser::tooling::explain::{Finding, Listing, MethodTrees, Place, Report};
use riser::tooling::{Highlight, highlights};

use super::{NO_PLACE, NOTHING_FOUND, Summary, are_brief, label, timeline};

const STYLE: &str = include_str!("page.css");
/// Further items are folded away.
const MAX_ITEMS: usize = 8;

pub(super) fn render(report: &Report, summary: &Summary) -> String {
    let title = escape(&report.sources.iter().map(|source| &*source.name).collect::<Vec<_>>().join(", "));
    let figures = each(summary, |(name, value)| format!("<div><dt>{name}</dt><dd>{}</dd></div>", escape(value)));
    let mut sources = each(&report.sources, |source| listing(report, source));
    let unplaced = each(report.findings.iter().filter(|finding| finding.place.is_none()), finding);
    sources.extend((!unplaced.is_empty()).then(|| format!("<h3>{NO_PLACE}</h3><div class=findings>{unplaced}</div>")));
    sources.extend(report.findings.is_empty().then(|| format!("<p>{NOTHING_FOUND}</p>")));
    let (timeline, methods) = (timeline::render(report), each(&report.methods, |method| trees(report, method)));
    format!(
        "<!DOCTYPE html>
<html lang=en>
<meta charset=utf-8>
<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'\">
<meta name=viewport content=\"width=device-width, initial-scale=1\">
<title>riser explain: {title}</title>
<style>{STYLE}</style>
<header><h1>{title}</h1>
<nav><a href=#timeline>Timeline</a> <a href=#source>Source</a> <a href=#methods>Methods</a></nav></header>
<dl>{figures}</dl>
<h2 id=timeline>Timeline</h2>
{timeline}
<h2 id=source>Source</h2>
{sources}
<h2 id=methods>Methods</h2>
<p>The nodes that the interpreter runs. <code>s0</code> is a slot, and <code>T0</code> a type parameter. \
The lines that specialization has changed are marked.</p>
{methods}
</html>
"
    )
}

pub(super) fn each<T>(items: impl IntoIterator<Item = T>, render: impl FnMut(T) -> String) -> String {
    items.into_iter().map(render).collect()
}

pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}

/// Text in which code stands in backquotes.
fn prose(text: &str) -> String {
    let parts = text.split('`').map(escape).enumerate();
    each(parts, |(at, part)| if at % 2 == 1 { format!("<code>{part}</code>") } else { part })
}

/// The identifier of a line's row.
pub(super) fn anchor(report: &Report, place: &Place) -> String {
    format!("f{}-{}", report.sources.iter().position(|source| source.name == place.file).unwrap_or(0), place.line)
}

pub(super) fn link(report: &Report, place: Option<&Place>) -> String {
    each(place, |place| format!("<a href=#{}>{}</a>", anchor(report, place), escape(&place.to_string())))
}

fn listing(report: &Report, source: &Listing) -> String {
    let rows = each((1..).zip(colored_lines(&source.text)), |(line, code)| {
        let place = Place { file: source.name.clone(), line };
        let first = report.findings.partition_point(|it| it.place.as_ref().is_some_and(|other| *other < place));
        let found = each(report.findings[first..].iter().take_while(|it| it.place.as_ref() == Some(&place)), finding);
        let row =
            format!("<div class=line id={}><span>{line}</span><code>{code}</code></div>\n", anchor(report, &place));
        if found.is_empty() { row } else { format!("{row}<div class=findings>{found}</div>\n") }
    });
    format!("<h3>{}</h3>\n<div class=listing>{rows}</div>", escape(&source.name))
}

fn colored_lines(text: &str) -> Vec<String> {
    let (mut html, mut passed) = (String::new(), 0);
    for (range, highlight) in highlights(text) {
        let class = match highlight {
            Highlight::Keyword => "keyword",
            Highlight::Literal => "literal",
            Highlight::Type => "type",
            Highlight::Definition => "definition",
            Highlight::Comment => "comment",
        };
        let inside = escape(&text[range.clone()]).replace('\n', &format!("</i>\n<i class={class}>"));
        html += &format!("{}<i class={class}>{inside}</i>", escape(&text[passed..range.start]));
        passed = range.end;
    }
    (html + &escape(&text[passed..])).lines().map(str::to_owned).collect()
}

fn finding(Finding { subject, title, items, .. }: &Finding) -> String {
    let separator = if are_brief(items) { ", " } else { "<br>" };
    let joined = |items: &[String]| items.iter().map(|item| prose(item)).collect::<Vec<_>>().join(separator);
    let (shown, rest) = items.split_at(items.len().min(MAX_ITEMS));
    let mut text = prose(title);
    if !title.is_empty() && !items.is_empty() {
        text += if are_brief(items) || items.len() == 1 { ": " } else { ":<br>" };
    }
    text += &joined(shown);
    text.extend(
        (!rest.is_empty())
            .then(|| format!("<details><summary>{} more</summary>{}</details>", rest.len(), joined(rest))),
    );
    format!("<b class={0}>{0}</b><div>{text}</div>", label(*subject))
}

fn trees(report: &Report, method: &MethodTrees) -> String {
    let heading = if method.instances == 0 { "Not generic" } else { "Before specialization" };
    let before = format!("<figure><figcaption>{heading}</figcaption><pre>{}</pre></figure>", escape(&method.before));
    let after = each(&method.after, |(name, tree)| {
        let lines = each(tree.lines().zip(method.before.lines()), |(line, before)| {
            if line == before { escape(line) + "\n" } else { format!("<mark>{}</mark>\n", escape(line)) }
        });
        format!("<figure><figcaption>After: <code>{}</code></figcaption><pre>{lines}</pre></figure>", escape(name))
    });
    let count = match method.instances {
        0 => String::new(),
        1 => "1 instance".to_owned(),
        all if all > method.after.len() => format!("the first {} of {all} instances", method.after.len()),
        all => format!("{all} instances"),
    };
    let place = if method.place.is_some() { link(report, method.place.as_ref()) } else { "library".to_owned() };
    let is_open =
        if method.place.is_some() && (1..=method.after.len()).contains(&method.instances) { " open" } else { "" };
    format!(
        "<details class=method{is_open}><summary><code>{}</code> <small>{place}</small> <small>{count}</small></summary>\
         <div class=trees>{before}{after}</div></details>\n",
        escape(&method.name)
    )
}
