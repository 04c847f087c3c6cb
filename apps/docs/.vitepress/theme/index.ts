import DefaultTheme from 'vitepress/theme';
import './colors.css';
import './controls.css';

export default DefaultTheme;
