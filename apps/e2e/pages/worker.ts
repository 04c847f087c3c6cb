import { circular } from '@espalier/circular';
import { preset } from '@espalier/core';
import { serveLayouts } from '@espalier/core/worker';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';

serveLayouts({ circular, layered, preset, tree });
