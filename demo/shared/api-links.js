// For the API reference. TypeDoc writes its link to the demos as it is given, on pages at any depth.
for (const link of document.querySelectorAll('a[href="../"]'))
  link.href = `${document.documentElement.dataset.base}../`;
