// Serves an app on the real Express, mounted as Platform mounts it: node express-host.js APP_FOLDER BASE_URL
import { createRequire } from 'node:module';
import express from 'express';

const [folder, baseUrl] = process.argv.slice(2);
const host = express().use(baseUrl, createRequire(import.meta.url)(folder));
const server = host.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}`));
