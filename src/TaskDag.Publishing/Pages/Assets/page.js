(() => {
  const cells = [...document.querySelectorAll("details.code")];
  const button = document.querySelector(".fold-all");
  if (button) {
    const anyOpen = () => cells.some(cell => cell.open);
    button.hidden = false;
    button.addEventListener("click", () => {
      const open = !anyOpen();
      for (const cell of cells) cell.open = open;
    });
    document.addEventListener("toggle", () => { button.textContent = anyOpen() ? "Hide code" : "Show code"; }, true);
  }

  const letWideTextScroll = () => {
    for (const block of document.querySelectorAll(".too-wide")) block.classList.remove("too-wide");
    // A list scrolls as a whole, because an item that scrolls clips its own bullet.
    for (const block of document.querySelectorAll(".prose :is(p, ul, ol, h2, h3):has(math)"))
      if (block.scrollWidth > block.clientWidth + 1) block.classList.add("too-wide");
  };
  addEventListener("load", letWideTextScroll);
  addEventListener("resize", letWideTextScroll);
  document.addEventListener("toggle", letWideTextScroll, true);

  const contents = document.querySelector(".contents details");
  if (!contents) return;
  const wide = matchMedia("(min-width: 72rem)");
  (wide.onchange = () => { contents.open = wide.matches; })();

  const links = [...contents.querySelectorAll("a")];
  const markCurrent = () => {
    const current = links.findLast(link => document.getElementById(link.getAttribute("href").slice(1))?.getBoundingClientRect().top < innerHeight / 3);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  };
  addEventListener("scroll", markCurrent, { passive: true });
  markCurrent();
})();
