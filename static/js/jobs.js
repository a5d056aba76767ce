// Conveniences for the job pages. Each page also works without them.
"use strict";

(() => {
  document.documentElement.classList.add("scripted");

  // Back must not bring up verdicts that have since changed. A form that is being filled in stays as it is.
  window.addEventListener("pageshow", (event) => {
    if (event.persisted && document.querySelector(".verdict-badge, .report") && !document.getElementById("beam-form")) location.reload();
  });

  const openMenus = () => document.querySelectorAll("details.menu[open]");
  document.addEventListener("click", (event) => {
    for (const menu of openMenus()) menu.open = menu.contains(event.target);
  });
  document.addEventListener("keydown", (event) => {
    for (const menu of event.key === "Escape" ? openMenus() : []) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });

  // The second half of a double click would only be told that the first had got there before it.
  let sentAt = -Infinity;
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.method !== "post") return;
    if (event.timeStamp - sentAt < 1500) event.preventDefault();
    else if (!event.submitter?.formTarget) sentAt = event.timeStamp;
  });
})();
