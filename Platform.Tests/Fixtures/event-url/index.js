require('events').on('sv:publishing:publish', ({ node }) => console.info(require('Properties').get(node, 'URL')));
