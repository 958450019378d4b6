import { costsPicture, curvePicture } from '../export/pictures/charts';
import type { Picture } from '../export/pictures/picture';
import { toPng } from '../export/pictures/png';
import { roundPicture, speciesPicture } from '../export/pictures/round';
import { schedulePicture } from '../export/pictures/schedule';
import { toSvg } from '../export/pictures/svg';
import type { Report } from '../export/report';
import { finishedCurve } from './curve';
import { exportShown } from './exporting';
import { useView } from './view';

const PICTURES = {
  Schedule: (report: Report): Picture => schedulePicture(report, useView.getState().order),
  'Yearly costs': costsPicture,
  'Priority order': roundPicture,
  Species: speciesPicture,
  Curve: async (report: Report): Promise<Picture> =>
    curvePicture({ ...report, curve: await finishedCurve() }),
};

export type PictureName = keyof typeof PICTURES;

export const PICTURE_FORMATS = {
  PNG: toPng,
  SVG: (picture: Picture): Blob => new Blob([toSvg(picture)], { type: 'image/svg+xml' }),
};

export const savePicture = (name: PictureName, format: keyof typeof PICTURE_FORMATS): Promise<void> =>
  exportShown(`${name}.${format}`.toLowerCase(), async (report) =>
    PICTURE_FORMATS[format](await PICTURES[name](report)),
  );
