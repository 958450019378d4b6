import Chances from './Chances.csv?raw';
import Projects from './Projects.csv?raw';
import Species from './Species.csv?raw';

export const files = Object.entries({ Projects, Species, Chances }).map(
  ([name, text]) => new File([text], name),
);
