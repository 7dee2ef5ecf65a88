"""The colours of maps and plots: Okabe and Ito's, which stay apart in every common form of colour blindness."""

SKY = "#56b4e9"
BLUE = "#0072b2"
YELLOW = "#f0e442"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
GREEN = "#009e73"
PURPLE = "#cc79a7"

INK = "#1b2733"
GREY = "#8a949e"
PALE = "#e3e8ed"
WHITE = "#ffffff"
