define(() => 'SERVER_ONLY');
