// Only under "platform dev": reloads the page when a new version is live, and shows why a save was refused.
const banner = Object.assign(document.createElement('pre'), { role: 'alert', hidden: true });
banner.style.cssText = 'position:fixed;inset:auto 0 0;z-index:2147483647;margin:0;padding:1rem;background:#fcebe9;color:#a3261d;white-space:pre-wrap';
document.body.append(banner);

/** @type {number | undefined} */
let shown;

async function check() {
  /** @type {{ reloads: number, error: string | null }} */
  const { reloads, error } = await (await fetch('/api/dev')).json();
  if (reloads !== (shown ??= reloads)) location.reload();
  Object.assign(banner, { hidden: !error, textContent: `${error}\nThis is the last good version.` });
}

// The server may be gone for a while, between two runs.
const poll = () => check().catch(() => {}).then(() => void setTimeout(poll, 400));
poll();
