/**
 * The settings of a form that nobody has changed yet.
 * @param {(key: string) => string} word In the page's language.
 */
export const contactForm = (word) => ({
  heading: word('contact.heading'),
  fields: [
    { id: 'name', type: 'text', label: word('contact.name'), required: true, autofill: 'name' },
    { id: 'email', type: 'email', label: word('contact.email'), help: word('contact.emailHelp'), required: true },
    { id: 'phone', type: 'phone', label: word('contact.phone') },
    {
      id: 'message',
      type: 'longText',
      label: word('contact.message'),
      help: word('contact.messageHelp'),
      required: true,
    },
  ],
});
