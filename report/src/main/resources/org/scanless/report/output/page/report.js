'use strict';
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// Sorting: a cell's data-key is a number. An empty cell goes last either way.
function sortBy(heading) {
  const body = heading.closest('table').tBodies[0];
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  all('th', heading.parentNode).forEach(other => other.removeAttribute('aria-sort'));
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const collator = new Intl.Collator('en', {numeric: true});
  const key = row => row.cells[heading.cellIndex].dataset.key ?? row.cells[heading.cellIndex].textContent;
  const order = (a, b) => (isNaN(a) || isNaN(b) ? collator.compare(a, b) : a - b);
  body.append(...[...body.rows].map(row => [key(row), row])
    .sort(([a], [b]) => (a === '') - (b === '') || sign * order(a, b)).map(([, row]) => row));
}

for (const heading of all('table.data thead th:not(.plain)')) {
  heading.tabIndex = 0;
  heading.addEventListener('click', () => sortBy(heading));
  heading.addEventListener('keydown', event => event.key === 'Enter' && sortBy(heading));
}

for (const table of all('table.data').filter(each => each.tBodies[0].rows.length > 8)) {
  const filter = Object.assign(document.createElement('input'), {type: 'search', placeholder: 'Filter rows'});
  filter.setAttribute('aria-label', 'Filter rows');
  filter.addEventListener('input', () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      row.hidden = !words.every(word => row.textContent.toLowerCase().includes(word));
    }
  });
  table.parentNode.before(filter);
}

// The rungs that a variable reaches, going from what each rung has in `by` to what it has in `on`.
function reached(rungs, start, by, on) {
  const users = new Map();
  for (const rung of rungs) {
    for (const variable of rung.dataset[by].split(' ').filter(Boolean)) {
      (users.get(variable) ?? users.set(variable, []).get(variable)).push(rung);
    }
  }
  const variables = new Set([start]);
  const found = new Set();
  for (const variable of variables) {
    for (const rung of users.get(variable) ?? []) {
      found.add(rung);
      rung.dataset[on].split(' ').forEach(next => variables.add(next));
    }
  }
  return found;
}

for (const link of all('a.show')) {
  link.addEventListener('click', () => {
    const row = link.closest('tr');
    const rungs = all('.rung');
    const before = reached(rungs, row.dataset.to, 'w', 'r');
    const after = row.dataset.from < 0 ? before : reached(rungs, row.dataset.from, 'r', 'w');
    const chosen = rungs.filter(rung => rung.classList.toggle('on', before.has(rung) && after.has(rung)));
    document.getElementById('chosen').textContent = `Rungs through which ${row.cells[0].textContent} can reach `
      + `${row.cells[1].textContent}: ${chosen.length} of those drawn.`;
    document.getElementById('ladder').classList.add('narrowed');
  });
}
document.getElementById('whole')?.addEventListener('click',
  () => document.getElementById('ladder').classList.remove('narrowed'));
