// Draws every chart at the width of its column.
(async () => {
  const plots = [...document.querySelectorAll(".taskdag-figure-data")].map(source => {
    const figure = JSON.parse(source.textContent);
    const layout = figure.layout ?? {};
    const plot = source.parentElement.appendChild(document.createElement("div"));
    // Reserving the height first keeps a link to a heading from drifting as the charts appear.
    plot.style.height = `${layout.height ?? 450}px`;
    if (layout.width) plot.style.maxWidth = `${layout.width}px`;
    figure.layout = { ...layout, width: undefined, height: undefined, autosize: true };
    figure.config = { displaylogo: false, ...figure.config, responsive: true };
    return { plot, figure };
  });

  const draw = entry => entry.drawn ??= Plotly.newPlot(entry.plot, entry.figure)
    .then(() => { entry.plot.parentElement.dataset.drawn = "true"; });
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
