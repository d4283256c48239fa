// Runs in the pane's frame before Office.js, where Excel would have set the bridge itself.
Object.assign(window, { external: parent.sandbox.bridgeFor(window) });
