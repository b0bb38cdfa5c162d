console.log('lazy action loaded');

export default (req, res) => res.send(`lazy ${import.meta.url}`);
