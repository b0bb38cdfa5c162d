module.exports = async ({ site, name }) => `<p>${site} ${name}</p>`;
