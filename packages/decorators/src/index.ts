export { Eventable } from '@eventable-kit/core';
