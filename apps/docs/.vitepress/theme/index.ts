import DefaultTheme from 'vitepress/theme';
import './colors.css';
import './controls.css';
import './wide.css';

export default DefaultTheme;
