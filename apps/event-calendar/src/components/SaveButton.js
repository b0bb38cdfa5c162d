import * as React from 'react';
import requester from '@sitevision/api/client/requester';
import toasts from '@sitevision/api/client/toasts';
import i18n from '@sitevision/api/common/i18n';
import router from '@sitevision/api/common/router';
import security from '@sitevision/api/common/security';
import styles from './Calendar.css';

/**
 * A plain form, so that it also works before the script has loaded, or without it.
 * @param {{ event: import('../events').CalendarEvent, saved: boolean, onChange: (savedIds: string[]) => void }} props
 */
export function SaveButton({ event, saved, onChange }) {
  const url = router.getUrl(`/saved/${event.id}`);
  const save = String(!saved);

  /** @param {React.FormEvent} submit */
  function send(submit) {
    submit.preventDefault();
    requester.doPost({ url, data: { save } }).then(
      (answer) => {
        onChange(/** @type {{ saved: string[] }} */ (answer).saved);
        if (!saved) toasts.publish({ message: i18n.get('savedToast', event.title), checkmark: true });
      },
      () => toasts.publish({ message: i18n.get('failed'), type: 'danger' }),
    );
  }

  return (
    <form method="post" action={url} onSubmit={send}>
      <input type="hidden" name={security.csrf.getParameterName()} value={security.csrf.getToken() ?? ''} />
      <button className={styles.save} name="save" value={save} aria-pressed={saved}>
        {i18n.get(saved ? 'unsave' : 'save')}
      </button>
    </form>
  );
}
