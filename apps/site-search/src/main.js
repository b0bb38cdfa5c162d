define((require) => require('Component').extend({ template: require('/template/main') }));
