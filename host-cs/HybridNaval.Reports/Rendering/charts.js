// Draws every chart on the page from its data-figure attribute, those that a notebook adds later too.
// They are drawn one at a time, the nearest to the screen first, so that a page of a hundred can be read at once.
(function () {
  let busy = false;

  // A notebook can hide a cell or change its width, with no change to the window.
  const sizes = new ResizeObserver(entries => {
    for (const { target, contentRect } of entries) {
      if (contentRect.width > 0 && Math.abs(contentRect.width - target._fullLayout.width) > 1) Plotly.Plots.resize(target);
    }
  });

  function distance(element) {
    return Math.abs(element.getBoundingClientRect().top - window.innerHeight / 3);
  }

  async function drawNew() {
    const waiting = [...document.querySelectorAll(".hn-chart[data-figure]")];
    if (busy || waiting.length === 0) return;
    busy = true;
    try {
      const element = waiting.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      const figure = JSON.parse(element.dataset.figure);
      element.removeAttribute("data-figure");
      await Plotly.newPlot(element, figure.data, figure.layout, { displaylogo: false, typesetMath: false });
      sizes.observe(element);
      element.classList.add("drawn");
    } finally {
      busy = false;
      setTimeout(drawNew);
    }
  }

  function start() {
    drawNew();
    new MutationObserver(() => setTimeout(drawNew)).observe(document.body, { childList: true, subtree: true });
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
