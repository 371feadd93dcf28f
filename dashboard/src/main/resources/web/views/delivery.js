// The delivery channels that carry alerts to people, and the test message.
import { apiAddress, send } from '../api.js';
import { div, element, keyed, update, withAttributes } from '../dom.js';
import { DASH, time } from '../format.js';
import { say, sayEach } from '../language.js';
import { deliveryIsSilent } from '../shell/banners.js';
import { isLive, mayActAs, state } from '../state.js';
import { health } from '../widgets/badge.js';
import { dropdown, field, link } from '../widgets/controls.js';
import { Deliveries } from '../widgets/deliveries.js';
import { form } from '../widgets/form.js';
import { pageHeading, panel, remark, table } from '../widgets/layout.js';

/** @import {DeliveryChannels, View, ViewContext} from '../types.js' */

/**
 * @param {DeliveryChannels} report
 * @returns {HTMLElement}
 */
function deliveryChannelTable({ channels, recipients }) {
  if (channels.length === 0) {
    return element('p', 'strong', `✕ ${say('delivery.no-channels')}`);
  }
  const trusted = isLive() && !deliveryIsSilent();
  const rows = channels.map((channel) => {
    const working = channel.working && !trusted ? null : channel.working;
    const label = say(working === null ? 'delivery.untried' : working ? 'delivery.working' : 'delivery.dead');
    return [
      element('span', '', element('strong', '', channel.name), ` (${channel.kind})`),
      div(health(working, label), channel.error && remark(channel.error)),
      String(channel.waiting),
      channel.last_success === null ? DASH : time(channel.last_success),
      recipients
        .filter((each) => each.channel === channel.name)
        .map((each) => each.name)
        .join(', '),
    ];
  });
  const headings = sayEach(
    'delivery.channel',
    'column.state',
    'delivery.waiting',
    'delivery.last',
    'delivery.recipients',
  );
  return table('cards labelled channels', headings, rows);
}

/**
 * @param {ViewContext} context
 * @returns {View}
 */
export function deliveryView(context) {
  const channels = div();
  const outcome = withAttributes({ role: 'status' }, div());
  const everybody = () => new Option(say('test.everybody'), '');
  const recipient = dropdown(say('delivery.recipient'), []);

  /** @type {Deliveries | null} */
  let test = null;

  async function submit() {
    const { id } = await send('POST', 'test-message', { recipient: recipient.value || null });
    test = new Deliveries(id, context);
    await test.load();
    outcome.replaceChildren(test.element);
  }

  const testPanel = panel(
    'test',
    say('test.title'),
    [],
    remark(say('test.about')),
    form(say('test.send'), [field(say('delivery.recipient'), recipient)], submit),
    outcome,
  );
  return {
    title: say('menu.delivery'),
    element: element(
      'div',
      'column',
      pageHeading(say('menu.delivery'), link(apiAddress('cap.atom'), say('delivery.feed'))),
      panel('', say('delivery.channels'), [], channels),
      mayActAs('operator') && testPanel,
    ),
    onMessage: (message) => test?.onMessage(message),
    draw() {
      const names = [...new Set(state.deliveryChannels?.recipients.map((each) => each.name))];
      update(channels, state.deliveryChannels && deliveryChannelTable(state.deliveryChannels));
      update(recipient, everybody(), ...names.map((name) => keyed(name, new Option(name, name))));
      testPanel.hidden = names.length === 0;
    },
  };
}
