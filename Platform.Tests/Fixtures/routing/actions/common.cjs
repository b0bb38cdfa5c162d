module.exports = (req, res) => res.send(__filename);
