document.body.append("Millrace devtools");
