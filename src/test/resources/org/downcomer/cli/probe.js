// Uses a report as a reader would, and leaves what it saw in the page's title.
const seen = {errors: window.errors, charts: [], injected: document.querySelectorAll('img, b').length};
let saved = '';
HTMLAnchorElement.prototype.click = function () { saved = this.href; };

function hover(holder) {
  const box = holder.getBoundingClientRect();
  for (let x = 80; x < box.width; x += 40) {
    for (let y = 40; y < box.height; y += 40) {
      holder.dispatchEvent(new MouseEvent('mousemove', {clientX: box.left + x, clientY: box.top + y}));
      if (holder.querySelector('output').textContent) {
        return holder.querySelector('output').textContent;
      }
    }
  }
  return '';
}

for (const holder of document.querySelectorAll('figure.chart')) {
  holder.querySelector('button').click();
  const markup = decodeURIComponent(saved.slice(saved.indexOf(',') + 1));
  const picture = new DOMParser().parseFromString(markup, 'image/svg+xml');
  seen.charts.push({
    texts: [...picture.querySelectorAll('text')].map(text => text.textContent),
    wellFormed: !picture.querySelector('parsererror') && !markup.includes('NaN'),
    tip: hover(holder),
  });
}
seen.fetched = performance.getEntriesByType('resource').length;
seen.heading = document.querySelector('h1').textContent;
document.title = encodeURIComponent(JSON.stringify(seen));
