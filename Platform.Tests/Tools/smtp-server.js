// A real SMTP server that prints each mail as a line of JSON. It refuses the first one to "busy@".
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

let refused = false;

const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  onAuth: ({ username, password }, _, done) => (password === 'mail password' ? done(null, { user: username }) : done(new Error('Wrong password'))),
  onRcptTo: ({ address }, _, done) => done(address.startsWith('busy@') && !refused && (refused = true) ? new Error('Mailbox busy') : null),
  async onData(stream, { envelope }, done) {
    console.log(`Mail ${JSON.stringify({ to: envelope.rcptTo.map(({ address }) => address).join(' '), message: await text(stream) })}`);
    done();
  },
});
smtp.listen(0, '127.0.0.1', () => console.log(`Listening at ${smtp.server.address().port}`));
