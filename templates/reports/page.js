// @ts-check
"use strict";

/**
 * Sorts the table by one column; a second time, the other way. Rows without the figure go last.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} heading
 */
function sortBy(table, heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const numeric = heading.classList.contains("number");
  const words = new Intl.Collator("en", { numeric: true });
  const body = table.tBodies[0];
  const keyed = Array.from(body.rows, (row) => {
    const text = row.cells[heading.cellIndex].textContent ?? "";
    return { row, text, missing: numeric && Number.isNaN(Number(text)) ? 1 : 0 };
  });
  keyed.sort((a, b) =>
    a.missing || b.missing
      ? a.missing - b.missing
      : sign * (numeric ? Number(a.text) - Number(b.text) : words.compare(a.text, b.text)));
  body.replaceChildren(...keyed.map((entry) => entry.row));
}

/** @param {string} hash a link into the page, whose design is unfolded */
function unfold(hash) {
  const design = document.getElementById(hash.slice(1));
  if (design instanceof HTMLDetailsElement) {
    design.open = true;
  }
}

document.querySelectorAll("table").forEach((table) =>
  table.querySelectorAll("th").forEach((heading) =>
    heading.addEventListener("click", () => sortBy(table, heading))));
document.querySelectorAll("a").forEach((link) =>
  link.addEventListener("click", () => unfold(link.getAttribute("href") ?? "")));
unfold(location.hash);
