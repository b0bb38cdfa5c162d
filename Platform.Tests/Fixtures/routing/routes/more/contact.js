module.exports = { path: 'contact', render: () => 'contact' };
