/** A page for the tests of baselines, which serves as `document.body.innerHTML` too. */
export const SHOP = `<style>
  body { margin: 0; font: 16px/20px sans-serif } main { padding: 20px; background: white }
  h1, p, ul { margin: 0 0 20px; font: inherit }
  button { width: 90px; height: 30px; border: 0; background: #5291dd; color: white }
</style>
<main>
  <h1>Your basket</h1>
  <p>Ordered at <time style="display: inline-block; width: 60px">10:15</time></p>
  <ul aria-label="Goods"><li>Two litres of milk</li><li>A dozen eggs</li><li>Walnut bread</li></ul>
  <button><span>Pay</span></button>
</main>`;
