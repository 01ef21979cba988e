// Draws every chart at the width of its column.
(async () => {
  // plotly.js rejects, with no reason, the promise of an animation that is paused.
  addEventListener("unhandledrejection", event => { if (event.reason === undefined) event.preventDefault(); });

  const phone = matchMedia("(max-width: 40rem)");
  const phoneLine = 46, lineHeight = 19;
  const breakLine = line => line.length <= phoneLine ? [line] : line.match(new RegExp(`\\S.{0,${phoneLine - 1}}(?= |$)|\\S+`, "g"));

  // Titles come wrapped for a laptop, and plotly.js wraps nothing. A slider's steps hold titles too.
  const read = source => {
    let before = 0, after = 0;
    const figure = JSON.parse(source.textContent, (key, value) => {
      if (!phone.matches || key !== "title" || !value?.text || value.yanchor !== "top" || !value.pad) return value;
      const given = value.text.split("<br>"), lines = given.flatMap(breakLine);
      before = Math.max(before, given.length);
      after = Math.max(after, lines.length);
      return lines.length === given.length ? value : { ...value, text: lines.join("<br>"), pad: { ...value.pad, t: 20 } };
    });
    const layout = figure.layout ??= {}, room = lineHeight * (after - before);
    if (room && layout.margin?.t) {
      layout.margin.t += room;
      layout.height += room;
    }
    return figure;
  };

  const prepare = entry => {
    const figure = read(entry.source), { layout } = figure;
    // Reserving the height first keeps a link to a heading from drifting as the charts appear.
    entry.plot.style.height = `${layout.height ?? 450}px`;
    if (layout.width) entry.plot.style.maxWidth = `${layout.width}px`;
    figure.layout = { ...layout, width: undefined, height: undefined, autosize: true };
    figure.config = { displaylogo: false, ...figure.config, responsive: true };
    return Object.assign(entry, { figure, drawn: undefined });
  };
  const plots = [...document.querySelectorAll(".taskdag-figure-data")]
    .map(source => prepare({ source, plot: source.parentElement.appendChild(document.createElement("div")) }));

  const draw = entry => entry.drawn ??= Plotly.newPlot(entry.plot, entry.figure)
    .then(() => { entry.plot.parentElement.dataset.drawn = "true"; });
  phone.addEventListener("change", () => plots.map(prepare).forEach(draw));
  const fit = () => {
    for (const { plot, drawn } of plots)
      if (drawn && plot.offsetWidth) Plotly.relayout(plot, { autosize: true });
  };
  addEventListener("beforeprint", () => plots.forEach(draw));
  matchMedia("print").addEventListener("change", fit);

  // One at a time, so that the text can be read and scrolled meanwhile.
  for (const entry of plots) {
    await new Promise(resume => setTimeout(resume));
    try { await draw(entry); } catch (error) { console.error(error); }
  }
})();
