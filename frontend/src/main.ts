import './board';
import './charts/charts';
import './file-drop';
import './place-picker/place-picker';
import './theme-toggle';
