import { useFaucet } from '../wallet/account.js';
import { currency } from '../wallet/session.js';
import { button } from './controls.js';
import { toast } from './notice.js';

export const faucetButton = () => button('Get play money', 'primary', async () => toast(`The faucet paid you ${await useFaucet()} ${currency.code}.`, 'win'));
