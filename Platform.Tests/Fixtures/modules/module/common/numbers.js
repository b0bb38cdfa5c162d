define({ one: 1 });
