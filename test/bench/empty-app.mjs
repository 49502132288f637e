// The floor: a Bolt app that only acknowledges.
import { App } from '@slack/bolt';

const { SLACK_BOT_TOKEN: token, SLACK_SIGNING_SECRET: signingSecret } = process.env;
const app = new App({ token, signingSecret, deferInitialization: true });
app.command('/nebiki', ({ ack }) => ack());
await app.init();
const server = await app.start({ port: 0, host: '127.0.0.1' });
console.log(JSON.stringify({ port: server.address().port }));
