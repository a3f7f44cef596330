// Sends the checkout form with no reload. The form works the same without this script.

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.id !== "checkout") return;
  event.preventDefault();
  const button = form.querySelector("button");
  button.disabled = true;
  try {
    const body = new URLSearchParams(new FormData(form));
    const response = await fetch(form.action, { method: "POST", body, headers: { Accept: "text/html" } });
    if (response.redirected) return location.assign(response.url);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    document.querySelector("main").replaceWith(page.querySelector("main"));
    document.querySelector('[aria-invalid="true"]')?.focus();
  } finally {
    button.disabled = false;
  }
});
