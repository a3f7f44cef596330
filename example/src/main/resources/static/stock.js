// Keeps the stock on a product's page up to date.
const label = document.getElementById("stock");
const feed = new URL(label.dataset.feed, location.href);
feed.protocol = location.protocol === "https:" ? "wss:" : "ws:";

function connect() {
  const socket = new WebSocket(feed);
  socket.onmessage = (message) => {
    label.textContent = message.data;
    label.classList.add("live");
  };
  socket.onclose = () => {
    label.classList.remove("live");
    setTimeout(connect, 5000);
  };
}

connect();
