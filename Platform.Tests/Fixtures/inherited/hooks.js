require('hooks').addHeadElement(
  () => `<meta name="hooked" content="${require('PortletContextUtil').getCurrentPage().getName()}">`,
);
