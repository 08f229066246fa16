/* global CSS, document, window */
// In the syntax of 2009, and apart from the app, which an old browser may not even parse. The app still tries to start.
(function () {
  // Chrome 111 brought color-mix(), Safari 16.4 CompressionStream, and Firefox 128 registerProperty.
  if (
    window.CompressionStream &&
    window.CSS &&
    CSS.registerProperty &&
    CSS.supports('color', 'color-mix(in srgb, red, blue)')
  )
    return;
  var message = document.createElement('p');
  message.className = 'alert';
  message.setAttribute('role', 'alert');
  message.textContent =
    'This browser is too old for GBBF Visualizer, so the page may be blank or look wrong. ' +
    'Update it, or open this address in Safari 16.4, Chrome 111, Firefox 128 or anything later.';
  document.body.insertBefore(message, document.body.firstChild);
})();
