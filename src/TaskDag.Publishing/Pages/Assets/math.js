// Browsers stretch brackets only with an OpenType maths font. Where there is none, scale them instead.
(() => {
  const height = element => element.getBoundingClientRect().height;
  const probe = document.body.appendChild(document.createElement("div"));
  probe.innerHTML = '<math><mrow><mo stretchy="true">⌊</mo><mspace height="40px" depth="40px"/></mrow></math>';
  const stretches = height(probe.querySelector("mo")) > 60;
  probe.remove();
  if (stretches) return;

  document.documentElement.classList.add("no-math-font");
  // Text faces lack the script capitals, so those become italic ones.
  for (const letter of document.querySelectorAll("mi"))
    if (/^[\u{1D49C}-\u{1D4CF}]$/u.test(letter.textContent)) {
      letter.textContent = letter.textContent.normalize("NFKC");
      letter.removeAttribute("mathvariant");
    }

  const stretch = () => {
    for (const bracket of document.querySelectorAll("mo[fence][stretchy=true]")) {
      bracket.style.transform = "";
      const own = bracket.getBoundingClientRect();
      const inside = [...bracket.parentElement.querySelectorAll(":scope > :not([fence])")].map(part => part.getBoundingClientRect());
      const top = Math.min(...inside.map(part => part.top)), bottom = Math.max(...inside.map(part => part.bottom));
      const fixed = parseFloat(bracket.getAttribute("minsize")) * parseFloat(getComputedStyle(bracket).fontSize);
      const scale = (fixed || bottom - top) / own.height;
      const shift = fixed ? 0 : (top + bottom - own.top - own.bottom) / 2;
      if (own.height > 0 && scale > 1.15) bracket.style.transform = `translateY(${shift}px) scaleY(${scale})`;
    }
  };
  stretch();
  document.addEventListener("toggle", stretch, true);
})();
